/**
 * The crack integrator. A mechanism reads a {@link org.perdure.fracture.growth.Crack} while it prepares, and in each batch
 * follows it to a {@link org.perdure.fracture.growth.FailureCriterion}.
 */
package org.perdure.fracture.growth;
