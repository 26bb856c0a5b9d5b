/** All that the author of a crack geometry or a growth law sees. */
package org.perdure.fracture;
