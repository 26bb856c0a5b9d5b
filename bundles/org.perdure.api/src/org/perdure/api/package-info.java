/**
 * All that the author of a damage mechanism needs. Implement {@link org.perdure.api.Mechanism} and register it at the
 * extension point {@code org.perdure.api.mechanisms}. Every value is in coherent SI units: m, Pa, K, s.
 */
package org.perdure.api;
