/** Effective rates as the source terms of a host code, and their limiter. Not part of the API. */
@NullMarked
package org.nuleak.leakage.internal.sources;

import org.jspecify.annotations.NullMarked;
