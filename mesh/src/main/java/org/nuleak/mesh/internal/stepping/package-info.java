/** The method of lines with subcycling, and regridding. */
@NullMarked
package org.nuleak.mesh.internal.stepping;

import org.jspecify.annotations.NullMarked;
