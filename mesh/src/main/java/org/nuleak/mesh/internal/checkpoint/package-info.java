/** Checkpoint files. */
@NullMarked
package org.nuleak.mesh.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
