/**
 * The load history of a mission at a place, whether it is written as blocks, steps or channels. {@link
 * org.perdure.loads.history.LoadHistory} reads it, and {@link org.perdure.loads.history.LoadPath} follows it in a
 * batch.
 */
package org.perdure.loads.history;
