package org.nuleak.mesh.internal.grid;

import java.util.List;
import java.util.Optional;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.Symmetry;
import org.nuleak.mesh.internal.symmetry.CellWeights;

/** A block. Every rank knows where each one is; only its owner holds its values. */
public final class GridBlock implements Block {
  private static final int CORNERS = 8;

  /**
   * Spare places after the last cell, for the lanes of a vector that starts at a stencil's last
   * point. With three axes the last rows of ghosts serve.
   */
  private static final int VECTOR_ROOM = 16;

  private final Geometry geometry;
  private final FieldTable fields;
  private final Address address;
  private final Box interior;
  private final Box allCells;
  private final double spacing;
  private final LineLayout lines;
  private final int strideY;
  private final int strideZ;
  private final int origin;
  private double[][] arrays = {};

  /** For each interior point, the eighths of its cell that this level stands for. */
  private byte[] shares = {};

  /** Where a block is: on which level and points, at which place in the order, on which rank. */
  public record Address(int level, Box points, int number, int owner) {}

  public GridBlock(Geometry geometry, FieldTable fields, Address address) {
    this.geometry = geometry;
    this.fields = fields;
    this.address = address;
    spacing = geometry.layout().spacing(address.level);
    interior = Boxes.of(axis -> 0, address.points::size);
    allCells = geometry.grow(interior, GHOSTS);
    lines = LineLayout.of(geometry, allCells.size(0));
    strideY = geometry.hasAxis(1) ? lines.length() : 0;
    strideZ = geometry.hasAxis(2) ? lines.length() * allCells.size(1) : 0;
    origin = lines.first() + GHOSTS * (1 + strideY + strideZ);
  }

  /** Gives this block zeroed arrays. */
  public void allocate() {
    arrays = new double[fields.all().count()][arrayLength()];
  }

  /** Gives this block existing arrays, one for each slot. */
  public void adopt(double[][] existing) {
    arrays = existing;
  }

  /** Records which cells of the level no finer level covers. */
  void markUncovered(List<Box> uncovered) {
    shares = new byte[(int) interior.cellCount()];
    int corners = geometry.isVertexCentred() ? CORNERS : 1;
    for (int corner = 0; corner < corners; corner++) {
      int offsets = corner;
      for (Box cells : uncovered) {
        for (Box points : geometry.wrapPoints(level(), Boxes.shift(cells, a -> offsets >> a & 1))) {
          toLocal(points)
              .intersection(interior)
              .forEach((i, j, k) -> shares[interiorIndex(i, j, k)] += (byte) (CORNERS / corners));
        }
      }
    }
  }

  private int interiorIndex(int i, int j, int k) {
    return i + interior.upper(0) * (j + interior.upper(1) * k);
  }

  public Geometry geometry() {
    return geometry;
  }

  public FieldTable fields() {
    return fields;
  }

  public Address address() {
    return address;
  }

  public int owner() {
    return address.owner;
  }

  public boolean isLocal() {
    return address.owner == geometry.layout().communicator().rank();
  }

  /** Returns the arrays of all fields, by slot. */
  public double[][] arrays() {
    return arrays;
  }

  /** Converts a box from the level's indices to this block's. */
  public Box toLocal(Box box) {
    return Boxes.shift(box, axis -> -address.points.lower(axis));
  }

  /** Returns the position in the arrays of the lower corner of a box in this block's indices. */
  public int start(Box box) {
    return index(box.lower(0), box.lower(1), box.lower(2));
  }

  /** Returns the interior and the ghosts that other blocks may hold, in the level. */
  public Box reach() {
    return geometry.clipPoints(level(), geometry.grow(address.points, GHOSTS));
  }

  @Override
  public double[] values(Field field) {
    return arrays[fields.slot(field)];
  }

  @Override
  public int index(int i, int j, int k) {
    return origin + i + j * strideY + k * strideZ;
  }

  @Override
  public int stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? strideY : strideZ;
  }

  @Override
  public int arrayLength() {
    return lines.start(lineCount()) + (geometry.axes().size() < 3 ? VECTOR_ROOM : 0);
  }

  public LineLayout lines() {
    return lines;
  }

  /** Returns the number of lines along x, those of ghosts included. */
  public int lineCount() {
    return allCells.size(1) * allCells.size(2);
  }

  @Override
  public Box interior() {
    return interior;
  }

  @Override
  public Box allCells() {
    return allCells;
  }

  @Override
  public double coordinate(int axis, int index) {
    return geometry.coordinate(address.level, axis, address.points.lower(axis) + index);
  }

  @Override
  public double spacing() {
    return spacing;
  }

  @Override
  public int level() {
    return address.level;
  }

  @Override
  public int number() {
    return address.number;
  }

  @Override
  public Box placeInLevel() {
    return address.points;
  }

  @Override
  public Symmetry symmetry() {
    return geometry.layout().symmetry();
  }

  @Override
  public boolean isSpherical() {
    return symmetry() == Symmetry.SPHERICAL;
  }

  @Override
  public double cellVolume(int i) {
    return geometry.symmetry().cells().cellVolume(address.points.lower(0) + i, spacing);
  }

  /** Returns the weights of the conserved field that has a number among those fields. */
  public CellWeights weights(int conserved) {
    return geometry.symmetry().weights(fields.fields().get(fields.conserved().first() + conserved));
  }

  @Override
  public double faceArea(int i) {
    return geometry.symmetry().cells().faceArea(0, address.points.lower(0) + i, spacing);
  }

  @Override
  public boolean isCovered(int i, int j, int k) {
    return shares[interiorIndex(i, j, k)] == 0;
  }

  @Override
  public double integrationWeight(int i, int j, int k) {
    return shares[interiorIndex(i, j, k)] * geometry.symmetry().copies() * cellVolume(i) / CORNERS;
  }

  @Override
  public Optional<Boundary> boundary(int axis, Side side) {
    boolean onEdge =
        side == Side.LOWER
            ? address.points.lower(axis) == 0
            : address.points.upper(axis) == geometry.pointsAlong(address.level, axis);
    return onEdge && geometry.hasAxis(axis)
        ? Optional.of(geometry.layout().boundary(axis, side))
        : Optional.empty();
  }
}
