/** The wording of a message that refuses a name. */
package org.perdure.numerics.text;
