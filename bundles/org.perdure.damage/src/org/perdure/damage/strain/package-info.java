/** The strain-life method: a notch rule, the cyclic curve and the strain-life curve. */
package org.perdure.damage.strain;
