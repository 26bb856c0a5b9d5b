/** Elementary functions over arrays, for mechanisms that evaluate a batch of samples at once. */
package org.perdure.numerics.batch;
