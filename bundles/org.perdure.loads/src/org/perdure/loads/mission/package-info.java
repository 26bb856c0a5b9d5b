/**
 * A mission's loads as a study writes them. {@link org.perdure.loads.mission.Loading} gives blocks and counted histories
 * alike as levels of stress.
 */
package org.perdure.loads.mission;
