/** Readers and writers of the files in which equations of state are exchanged. */
@NullMarked
package org.nuleak.eos.internal.format;

import org.jspecify.annotations.NullMarked;
