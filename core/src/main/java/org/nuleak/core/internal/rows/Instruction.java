package org.nuleak.core.internal.rows;

import java.util.List;

/**
 * One step of straight-line code on vectors.
 *
 * @param operands the positions of earlier instructions
 * @param subject what an input or output refers to: a constant's value, a row's number, a place on
 *     the grid or a supplier
 */
record Instruction(Operation operation, List<Integer> operands, Object subject) {
  static final Object NO_SUBJECT = "";
}
