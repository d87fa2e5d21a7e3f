/** Index spaces, levels and blocks: where the data live. */
@NullMarked
package org.nuleak.mesh.internal.grid;

import org.jspecify.annotations.NullMarked;
