package org.kigumi.study.run;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.motion.Motion;
import org.kigumi.registry.PluginContribution;
import org.kigumi.registry.PluginFault;
import org.kigumi.registry.PluginRegistry;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.Vec3;
import org.kigumi.study.StudyProcedure;

/**
 * Names the code that makes a run: Kigumi's own and every plug-in's. It goes by content, since a
 * version number may stay when the code changes, and a plain class path has none.
 */
public final class CodeDigest {
  /** Written when the jar for Spark is built, since packing that jar rewrites some classes. */
  private static final String RECORDED = "own-code.digest";

  private static final String ELEMENT_TYPES = "org.kigumi.analysis.elementTypes";

  /** A class of each bundle that a run passes through, beside those of the element types. */
  private static final List<Class<?>> OWN =
      List.of(
          Vec3.class,
          Segment.class,
          Messages.class,
          House.class,
          Motion.class,
          ShakeResult.class,
          GravitySettlement.class,
          StudyProcedure.class);

  private CodeDigest() {}

  /** Records the digest of Kigumi's own code in the folder of classes that is named. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0], CodeDigest.class.getPackageName().split("\\."));
    Files.writeString(Files.createDirectories(folder).resolve(RECORDED), ofOwnCode());
  }

  /** The same under OSGi and on Spark, for the same code. */
  public static String ofInstalled() throws IOException {
    SortedSet<String> parts = new TreeSet<>();
    try (InputStream recorded = CodeDigest.class.getResourceAsStream(RECORDED)) {
      parts.add(
          recorded == null
              ? ofOwnCode()
              : new String(recorded.readAllBytes(), StandardCharsets.UTF_8));
    }
    PluginRegistry.foreign().forEach(each -> parts.add(ofPlugin(each)));
    return ContentDigest.of(parts.toString());
  }

  private static String ofOwnCode() throws IOException {
    Set<Class<?>> classes = new HashSet<>(OWN);
    PluginRegistry.at(ELEMENT_TYPES).stream()
        .filter(each -> !each.isForeign())
        .limit(1)
        .forEach(each -> classes.add(classOf(each)));
    SortedSet<String> parts = new TreeSet<>();
    for (Class<?> one : classes) {
      String folder = one.getPackageName().replace('.', '/') + "/";
      parts.add(ofFiles(homeOf(one), name -> name.startsWith(folder) && name.endsWith(".class")));
    }
    return ContentDigest.of(parts.toString());
  }

  /** One that cannot be loaded makes no run, and counts by its version alone. */
  private static String ofPlugin(PluginContribution entry) {
    String version = entry.plugin().name() + " " + entry.plugin().version() + " ";
    try {
      return version
          + (entry.attribute("class").isEmpty()
              ? ContentDigest.of(new String(entry.content(), StandardCharsets.ISO_8859_1))
              : entry.call(() -> ofFiles(homeOf(classOf(entry)), name -> true)));
    } catch (PluginFault broken) {
      return version;
    }
  }

  private static Class<?> classOf(PluginContribution entry) {
    // What follows a colon is data for the class.
    return entry.call(() -> entry.plugin().load(entry.attribute("class").split(":")[0]));
  }

  /** Its jar or folder. */
  private static Path homeOf(Class<?> loaded) throws IOException {
    URL address = loaded.getProtectionDomain().getCodeSource().getLocation();
    File unescaped = new File(address.getPath()); // as Equinox gives it; the JDK escapes blanks
    try {
      return unescaped.exists() ? unescaped.toPath() : Path.of(address.toURI());
    } catch (URISyntaxException malformed) {
      throw new IOException(malformed);
    }
  }

  /** Of the names and contents of some files in a jar or folder, whatever their times and order. */
  static String ofFiles(Path home, Predicate<String> counts) throws IOException {
    SortedMap<String, Long> checks = new TreeMap<>();
    if (Files.isDirectory(home)) {
      try (Stream<Path> files = Files.walk(home, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = home.relativize(file).toString().replace(File.separatorChar, '/');
          if (counts.test(name)) {
            CRC32 check = new CRC32();
            check.update(Files.readAllBytes(file));
            checks.put(name, check.getValue());
          }
        }
      }
    } else {
      try (ZipFile jar = new ZipFile(home.toFile())) { // its directory has each file's CRC-32
        for (ZipEntry entry : jar.stream().toArray(ZipEntry[]::new)) {
          if (!entry.isDirectory() && counts.test(entry.getName())) {
            checks.put(entry.getName(), entry.getCrc());
          }
        }
      }
    }
    return ContentDigest.of(checks.toString());
  }
}
