package org.nuleak.mesh;

import java.util.ArrayList;
import java.util.List;

/**
 * The six Cartesian components of a symmetric tensor of rank two, named by appending xx, xy and so
 * on. In spherical symmetry xx is the radial component, and yy and zz are the tangential ones.
 * Immutable and thread-safe.
 */
public final class TensorField {
  private static final int[][] POSITION = {{0, 1, 2}, {1, 3, 4}, {2, 4, 5}};

  private final List<Field> components;

  private TensorField(String name, Field.Role role, Falloff diagonal) {
    List<Field> siblings = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        String label = name + "xyz".charAt(i) + "xyz".charAt(j);
        Falloff falloff = i == j ? diagonal : new Falloff(0, diagonal.speed());
        Field.Component component = new Field.Component(List.of(i, j), siblings);
        siblings.add(new Field(label, role, component, falloff, null));
      }
    }
    components = List.copyOf(siblings);
  }

  /** Returns a new tensor of any role. If smooth, it falls off to zero at the speed of light. */
  public static TensorField of(String name, Field.Role role) {
    return new TensorField(name, role, Falloff.to(0));
  }

  /** Returns a new smooth tensor that tends to the falloff's value times δᵢⱼ. */
  public static TensorField smooth(String name, Falloff diagonal) {
    return new TensorField(name, Field.Role.SMOOTH, diagonal);
  }

  /** Returns the component with the given indices, each 0, 1 or 2, in either order. */
  public Field component(int i, int j) {
    return components.get(POSITION[i][j]);
  }

  /** Returns the components in the order xx, xy, xz, yy, yz, zz. */
  public List<Field> components() {
    return components;
  }
}
