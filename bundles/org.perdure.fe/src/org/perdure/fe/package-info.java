/** All that the author of a reader of finite-element results sees. */
package org.perdure.fe;
