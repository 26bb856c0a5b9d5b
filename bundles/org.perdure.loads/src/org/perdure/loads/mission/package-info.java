/** The keys in which a study writes its loads. */
package org.perdure.loads.mission;
