/** Rainflow counting, quick sums over counted cycles, and the search for the critical plane. */
package org.perdure.loads;
