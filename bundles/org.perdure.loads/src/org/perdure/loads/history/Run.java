package org.perdure.loads.history;

import org.perdure.api.LinearSum;

/**
 * Some instants in their order, which a mission goes through so many times.
 *
 * @param isBlock whether they are only a block's min and max, so that its own cycles need no counting
 */
record Run(int[] instants, LinearSum count, boolean isBlock) {}
