package org.nuleak.eos.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.core.internal.text.Numbers;
import org.nuleak.core.internal.text.TextFile;

/** Reads AthenaK's .athtab: blocks of text, then the axes and the fields as raw numbers. */
final class AthtabReader implements PyComposeReader.Container {
  private static final String END_OF_HEADER = "<fieldsend>";
  private static final List<String> AXIS_ORDER = List.of("nb", "yq", "t");

  private final String name;
  private final Path path;
  private final String header;
  private final ByteOrder order;
  private final int bytesPerValue;
  private final Map<String, String> scalars;
  private final Map<String, Extent> arrays = new LinkedHashMap<>();

  private record Extent(long position, int count) {}

  private AthtabReader(String name, Path path, byte[] head, long fileSize) {
    this.name = name;
    this.path = path;
    String text = new String(head, ISO_8859_1);
    int end = text.indexOf(END_OF_HEADER + "\n");
    if (end < 0) {
      throw new InputException(
          name + ": the header is truncated or damaged: no line " + END_OF_HEADER + " ends it");
    }
    header = text.substring(0, end + END_OF_HEADER.length() + 1);
    Map<String, String> metadata = block("metadata");
    choice(metadata, "version", "1.0", "1");
    boolean little = choice(metadata, "endianness", "little", "big");
    order = little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    bytesPerValue = choice(metadata, "precision", "double", "single") ? Double.BYTES : Float.BYTES;
    scalars = block("scalars");
    long declaredSize = layOut();
    if (declaredSize != fileSize) {
      throw new InputException(
          (name + ": the file is " + (declaredSize > fileSize ? "truncated" : "too long"))
              + (": it has " + fileSize + " bytes, but its header declares " + declaredSize));
    }
  }

  static boolean recognises(byte[] head) {
    return new String(head, ISO_8859_1).startsWith("<metadatabegin>");
  }

  static ComposeData read(String name, Path path, byte[] head, long fileSize) {
    return PyComposeReader.read(
        name, "AthenaK .athtab", new AthtabReader(name, path, head, fileSize));
  }

  @Override
  public Set<String> names() {
    Set<String> names = new TreeSet<>(arrays.keySet());
    names.addAll(scalars.keySet());
    return names;
  }

  @Override
  public double[] axis(String key) {
    String scalar = scalars.get(key);
    return scalar == null ? values(key) : new double[] {number(key, scalar)};
  }

  @Override
  public double[] field(String key, long... shape) {
    double[] values = values(key);
    if (values.length != Sizes.nodes(name, shape)) {
      throw new InputException(name + ": " + key + " does not span the axes nb, yq and t");
    }
    return values;
  }

  /** Finds the place of every array, and returns the size that the file should have. */
  private long layOut() {
    Map<String, String> points = block("points");
    List<String> axes = List.copyOf(points.keySet());
    if (!axes.equals(AXIS_ORDER.stream().filter(axes::contains).toList())) {
      throw new InputException(
          name + ": the axes are " + Lines.quote(axes.toString()) + ", but must be " + AXIS_ORDER);
    }
    long[] shape =
        points.entrySet().stream()
            .mapToLong(
                axis -> Sizes.whole(name, axis.getKey(), number(axis.getKey(), axis.getValue())))
            .toArray();
    int nodes = Sizes.nodes(name, shape);
    long position = header.length();
    for (int axis = 0; axis < shape.length; axis++) {
      arrays.put(axes.get(axis), new Extent(position, (int) shape[axis]));
      position += shape[axis] * bytesPerValue;
    }
    for (String field : block("fields").keySet()) {
      arrays.put(field, new Extent(position, nodes));
      position += (long) nodes * bytesPerValue;
    }
    return position;
  }

  private Map<String, String> block(String title) {
    int start = header.indexOf("<" + title + "begin>");
    int end = header.indexOf("<" + title + "end>");
    if (start < 0 || end < start) {
      throw new InputException(name + ": the header has no block <" + title + "begin>");
    }
    Map<String, String> entries = new LinkedHashMap<>();
    for (String line : header.substring(start, end).lines().skip(1).toList()) {
      String[] parts = line.split("=", 2);
      if (!line.isBlank()) {
        entries.put(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
      }
    }
    return entries;
  }

  /** Whether an entry has the first of its two allowed values. */
  private boolean choice(Map<String, String> entries, String key, String first, String second) {
    String value = entries.getOrDefault(key, "");
    if (!value.equals(first) && !value.equals(second)) {
      throw new InputException(
          name
              + ": "
              + key
              + " is "
              + Lines.quote(value)
              + ", but must be "
              + first
              + " or "
              + second);
    }
    return value.equals(first);
  }

  private double number(String key, String text) {
    return Numbers.parse(text)
        .orElseThrow(
            () ->
                new InputException(
                    name + ": " + key + " is " + Lines.quote(text) + ", not a number"));
  }

  private double[] values(String key) {
    Extent extent = arrays.get(key);
    if (extent == null) {
      throw new InputException(name + ": the field " + key + " is missing");
    }
    Sizes.requireMemory(name, extent.count(), 0);
    ByteBuffer bytes = ByteBuffer.allocate(extent.count() * bytesPerValue).order(order);
    try (FileChannel channel = FileChannel.open(path)) {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, extent.position() + bytes.position()) < 0) {
          throw new EOFException("it shrank while being read");
        }
      }
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
    bytes.flip();
    double[] values = new double[extent.count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = bytesPerValue == Double.BYTES ? bytes.getDouble() : bytes.getFloat();
    }
    return values;
  }
}
