/** Units and their dimensions. Inside the platform every value is in coherent SI units: m, Pa, K, s. */
package org.perdure.numerics.units;
