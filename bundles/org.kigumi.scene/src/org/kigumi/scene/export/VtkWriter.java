package org.kigumi.scene.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.FolderUpdate;
import org.kigumi.io.MarkupEscape;
import org.kigumi.io.Numbers;
import org.kigumi.result.DamageState;
import org.kigumi.scene.Playback;
import org.kigumi.scene.Scene;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneSolid;
import org.kigumi.scene.SceneStyle;

/**
 * A result for ParaView: a collection, and in a folder beside it one file of polygons for each
 * frame. Lengths are in m.
 */
final class VtkWriter {
  private VtkWriter() {}

  static void write(
      Playback result, SceneStyle look, ExportRange clip, Path file, ProgressMonitor monitor)
      throws IOException, InputException {
    String folder = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.pvd$", "") + "-frames";
    StringBuilder sets = new StringBuilder();
    try (FolderUpdate update = FolderUpdate.begin(file.resolveSibling(folder))) {
      for (int frame = 0; frame < clip.frames(); frame++) {
        monitor.stopIfCancelled();
        monitor.progress(frame, clip.frames());
        String name = String.format(Locale.ROOT, "%05d.vtp", frame);
        AtomicFile.write(update.draft(name), polygons(result, look, clip.time(frame)));
        sets.append(
            "<DataSet timestep=\""
                + Numbers.rounded(clip.time(frame), 6)
                + "\" file=\""
                + MarkupEscape.escape(folder + "/" + name)
                + "\"/>\n");
      }
      update.commit(
          update.files().stream()
              .filter(old -> String.valueOf(old.getFileName()).matches("\\d{5}\\.vtp"))
              .toList());
    }
    AtomicFile.write(
        file,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"Collection\" version=\"0.1\"><Collection>\n"
            + sets
            + "</Collection></VTKFile>\n");
  }

  private static String polygons(Playback result, SceneStyle look, double time)
      throws IOException, InputException {
    Scene scene = result.scene();
    float[] nodes = result.nodesAt(time);
    IntFunction<DamageState> damage = result.damageAt(time);
    SceneFrame still = SceneFrame.of(scene, nodes, damage, look);
    int faces = still.count();
    IntFunction<SceneSolid> solidOf = face -> scene.solids().get(still.solids()[face]);
    ByteBuffer points = allocate(12 * faces);
    points.asFloatBuffer().put(still.corners(), 0, 12 * faces);
    ByteBuffer moved = allocate(12 * faces);
    Arrays.stream(still.solids(), 0, faces)
        .distinct()
        .mapToObj(scene.solids()::get)
        .flatMap(solid -> solid.points().stream())
        .forEach(
            point ->
                IntStream.range(0, 3)
                    .map(axis -> 3 * point.node() + axis)
                    .forEach(at -> moved.putFloat(at < 0 ? 0 : nodes[at] - scene.rest()[at])));
    return "<?xml version=\"1.0\"?>\n<VTKFile type=\"PolyData\" version=\"0.1\" byte_order=\"LittleEndian\" compressor=\"vtkZLibDataCompressor\"><PolyData>\n"
        + "<Piece NumberOfPoints=\""
        + 4 * faces
        + "\" NumberOfPolys=\""
        + faces
        + "\">\n"
        + "<Points>"
        + array("Points", "Float32", 3, points)
        + "</Points>\n"
        + "<PointData Vectors=\"displacement\">"
        + array("displacement", "Float32", 3, moved)
        + "</PointData>\n"
        + "<CellData Scalars=\"damage\">"
        + whole("damage", faces, face -> SceneFrame.stateOf(solidOf.apply(face), damage).ordinal())
        + whole("kind", faces, face -> solidOf.apply(face).category().ordinal())
        + whole("storey", faces, face -> solidOf.apply(face).storey() + 1)
        + "</CellData>\n"
        + "<Polys>"
        + whole("connectivity", 4 * faces, corner -> corner)
        + whole("offsets", faces, face -> 4 * face + 4)
        + "</Polys>\n"
        + "</Piece></PolyData></VTKFile>\n";
  }

  private static String whole(String name, int count, java.util.function.IntUnaryOperator value)
      throws IOException {
    ByteBuffer bytes = allocate(count);
    IntStream.range(0, count).map(value).forEach(bytes::putInt);
    return array(name, "Int32", 1, bytes);
  }

  /**
   * One compressed block, after a header of its own: the number of blocks, their size, the last
   * one's, and each one's when packed.
   */
  private static String array(String name, String type, int components, ByteBuffer bytes)
      throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(bytes.array());
    }
    byte[] header =
        allocate(4)
            .putInt(1)
            .putInt(bytes.capacity())
            .putInt(bytes.capacity())
            .putInt(packed.size())
            .array();
    return "<DataArray Name=\""
        + name
        + "\" type=\""
        + type
        + "\" NumberOfComponents=\""
        + components
        + "\" format=\"binary\">"
        + Base64.getEncoder().encodeToString(header)
        + Base64.getEncoder().encodeToString(packed.toByteArray())
        + "</DataArray>\n";
  }

  private static ByteBuffer allocate(int numbers) {
    return ByteBuffer.allocate(4 * numbers).order(ByteOrder.LITTLE_ENDIAN);
  }
}
