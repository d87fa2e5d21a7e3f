package org.nuleak.mesh.internal.symmetry;

/**
 * The weights with which a conserved field is summed, moved and refined on a grid. They depend only
 * on n, the place of a cell along x, counted from x = 0.
 */
public enum CellWeights {
  /** Cubes, which are all alike. */
  CUBES {
    @Override
    public double relativeVolume(int n) {
      return 1;
    }

    @Override
    public double cellVolume(int n, double spacing) {
      return spacing * spacing * spacing;
    }

    @Override
    public double faceArea(int axis, int n, double spacing) {
      return spacing * spacing;
    }
  },

  /** Rings about the z axis. */
  RINGS {
    /** (n + 1)² − n². */
    @Override
    public double relativeVolume(int n) {
      return 2.0 * n + 1;
    }

    @Override
    public double cellVolume(int n, double spacing) {
      return Math.PI * relativeVolume(n) * (spacing * spacing * spacing);
    }

    @Override
    public double faceArea(int axis, int n, double spacing) {
      return Math.PI * (axis == 0 ? 2.0 * n : relativeVolume(n)) * (spacing * spacing);
    }
  },

  /**
   * Rings for the azimuthal component S_y of a vector, whose conserved total is the moment 2π ∫ S_y
   * x² dx dz. Inside a cell S_y is taken to grow in proportion to x, as it does near the axis, and
   * the stored value is that at the centre. So a ring's volume is multiplied by x + Δ²/4x.
   */
  RING_MOMENTS {
    /** (n + 1)⁴ − n⁴, the weight of S_y/x. */
    @Override
    public double relativeVolume(int n) {
      return (2.0 * n + 1) * (2.0 * n * (n + 1) + 1);
    }

    @Override
    public double cellVolume(int n, double spacing) {
      return faceArea(2, n, spacing) * spacing;
    }

    @Override
    public double faceArea(int axis, int n, double spacing) {
      return 2
          * Math.PI
          * (axis == 0 ? (double) n * n : n * (n + 1.0) + 0.5)
          * (spacing * spacing * spacing);
    }

    @Override
    public double profile(double x) {
      return x;
    }
  },

  /** Shells about the origin. */
  SHELLS {
    /** (n + 1)³ − n³. */
    @Override
    public double relativeVolume(int n) {
      return 3.0 * n * (n + 1) + 1;
    }

    @Override
    public double cellVolume(int n, double spacing) {
      return 4 * Math.PI / 3 * relativeVolume(n) * (spacing * spacing * spacing);
    }

    @Override
    public double faceArea(int axis, int n, double spacing) {
      double radius = n * spacing;
      return 4 * Math.PI * radius * radius;
    }
  };

  /**
   * Returns the weight of the field over its {@link #profile}, in units of that in the first cell.
   */
  public abstract double relativeVolume(int n);

  /** Returns the content of a cell in which the field is 1. */
  public abstract double cellVolume(int n, double spacing);

  /** Returns what a flux of 1 carries through a cell's lower face along an axis of the grid. */
  public abstract double faceArea(int axis, int n, double spacing);

  /** Returns how a field without structure of its own varies with x, which is given in any unit. */
  public double profile(double x) {
    return 1;
  }

  /**
   * Returns the weight of a cell's value in that of the coarser cell which holds it and its sibling
   * along x. Divide by the sum of the two {@link #relativeVolume}s.
   */
  public double weightInParent(int n) {
    return relativeVolume(n) * (profile(n | 1) / profile(n + 0.5));
  }
}
