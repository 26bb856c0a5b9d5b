package org.perdure.fe.welds;

import java.util.List;

/**
 * The toes along one face of one plate, in their order.
 *
 * @param seam which of its weld's separate seams it belongs to, from 0
 * @param face "top" or "bottom" of a shell; empty for a solid
 */
public record ToeLine(int seam, String face, List<Toe> toes) {}
