/** Rainflow counting of a history that a mechanism makes itself, and quick sums over counted cycles. */
package org.perdure.loads;
