/** The reactions with full kinematics, weak magnetism and nucleon bremsstrahlung. */
@NullMarked
package org.nuleak.leakage.internal.modern;

import org.jspecify.annotations.NullMarked;
