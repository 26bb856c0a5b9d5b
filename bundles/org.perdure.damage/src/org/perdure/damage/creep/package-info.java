/** Creep rupture on a Larson-Miller master curve, with Robinson's time fractions. */
package org.perdure.damage.creep;
