/** The pointwise parts of grey two-moment transport. */
@NullMarked
package org.nuleak.leakage.internal.transport;

import org.jspecify.annotations.NullMarked;
