/** Tests that every mechanism must pass, for the JUnit tests of its plug-in. */
package org.perdure.contract;
