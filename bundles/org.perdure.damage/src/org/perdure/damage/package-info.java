/** Damage sums, tabulated fatigue curves, and what ends a life. */
package org.perdure.damage;
