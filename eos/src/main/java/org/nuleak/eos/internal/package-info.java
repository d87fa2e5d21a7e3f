/** What the hot and the cold tables share. Not part of the API. */
@NullMarked
package org.nuleak.eos.internal;

import org.jspecify.annotations.NullMarked;
