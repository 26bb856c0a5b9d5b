package org.perdure.fe.results;

/**
 * Nodes or elements that a file names.
 *
 * @param members the own points of the nodes, or the places of the elements
 */
public record NamedSet(String name, boolean isOfElements, int[] members) {}
