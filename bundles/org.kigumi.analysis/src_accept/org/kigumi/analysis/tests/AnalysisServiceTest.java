package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Call;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.analysis.request.ModesRequest;
import org.kigumi.analysis.request.PushRequest;
import org.kigumi.analysis.request.ShakeRequest;
import org.kigumi.analysis.request.ValidationRequest;
import org.kigumi.analysis.service.AnalysisService;
import org.kigumi.analysis.service.Outcome;
import org.kigumi.analysis.service.Request;
import org.kigumi.checks.request.CheckRequest;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.exchange.house.Houses;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Member;
import org.kigumi.model.Timber;
import org.kigumi.result.Json;
import org.kigumi.result.ResultReader;
import org.kigumi.result.ShakeResult;
import org.kigumi.study.request.MarginRequest;

/** The public API, as a firm's program uses it. */
class AnalysisServiceTest {
  @TempDir Path folder;

  @BeforeEach
  void keepNotesOfFilesHere(@TempDir Path home) {
    System.setProperty("kigumi.home", home.toString());
  }

  @AfterEach
  void forgetHome() {
    System.clearProperty("kigumi.home");
  }

  private static House hut() throws InputException {
    return Houses.open(Checkout.example("hut.csv"));
  }

  private static ShakeRequest burst() {
    return ShakeRequest.of("burst.csv", 0.7).withRecordsIn(Checkout.example(""));
  }

  @Test
  void exampleBuildsAgainstTheApiPackagesAloneAndPrintsItsDrift() throws Exception {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    for (File bundle : Checkout.ROOT.resolve("bundles").toFile().listFiles(File::isDirectory)) {
      String manifest = Files.readString(bundle.toPath().resolve("META-INF/MANIFEST.MF"));
      for (MatchResult export :
          Pattern.compile("(org\\.kigumi[\\w.]*);version=").matcher(manifest).results().toList()) {
        copyClasses(bundle.toPath(), export.group(1).replace('.', '/'), classes);
      }
    }
    String libraries =
        Stream.of(EObject.class, org.eclipse.emf.common.util.EList.class)
            .map(
                type ->
                    File.pathSeparator
                        + type.getProtectionDomain().getCodeSource().getLocation().getPath())
            .collect(Collectors.joining());
    Path built = Files.createDirectory(folder.resolve("built"));
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "-cp",
                classes + libraries,
                "-d",
                built.toString(),
                Checkout.example("shake-a-hut/ShakeAHut.java").toString()));

    PrintStream out = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {built.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed));
      loader
          .loadClass("ShakeAHut")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(out);
    }
    assertTrue(
        printed.toString().matches("(?s)Verdict: \\S+\\s+Drift of 1F-RF in mm: [1-9].*"),
        printed.toString());
  }

  private static void copyClasses(Path bundle, String name, Path to) throws IOException {
    Path target = Files.createDirectories(to.resolve(name));
    Path quick = Checkout.ROOT.resolve("target/quick/classes");
    Path from =
        System.getProperty("java.class.path").contains(quick.toString())
            ? quick
            : bundle.resolve("target/classes");
    for (File file : from.resolve(name).toFile().listFiles(File::isFile)) {
      Files.copy(file.toPath(), target.resolve(file.getName()));
    }
  }

  @Test
  void shakeGivesWhatTheCommandDoesAndLeavesTheHouseAsItWas() throws Exception {
    House hut = hut();
    ShakeResult run =
        AnalysisService.run(hut, burst().recordedIn(folder, Optional.empty())).orElseThrow();
    assertTrue(EcoreUtil.equals(hut(), hut));
    assertEquals(
        Call.of(
                folder,
                "run",
                Call.file("examples/hut.csv"),
                "--motion",
                Call.file("examples/burst.csv"),
                "--scale",
                "0.7",
                "--json")
            .json()
            .get("storeys"),
        JsonParser.parseString(Json.pretty(run.storeys())));
    try (ResultReader reader = new ResultReader(folder.resolve("run.kigumi-result"))) {
      assertEquals(Json.pretty(run), Json.pretty(reader.summary().orElseThrow()));
    }
  }

  @Test
  void everyWayToEndHasItsOutcome() throws Exception {
    House broken = hut();
    broken.getElements().stream()
        .filter(Member.class::isInstance)
        .forEach(member -> ((Member) member).setWidth(-1));
    assertInstanceOf(Outcome.Invalid.class, AnalysisService.run(broken, burst()));
    assertTrue(
        AnalysisService.run(broken, new ValidationRequest()).orElseThrow().getFirst().isError());
    assertInstanceOf(
        Outcome.Refused.class, AnalysisService.run(hut(), ShakeRequest.of("nowhere.csv", 1)));
    ProgressMonitor cancelled =
        new ProgressMonitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    for (Request<?> request :
        List.<Request<?>>of(
            burst(),
            new PushRequest(KigumiFactory.eINSTANCE.createPushCase()),
            new ModesRequest(2),
            MarginRequest.of(burst().shake()).named("Hut", Checkout.example("")),
            CheckRequest.of(CheckDepth.SHAKEN))) {
      assertInstanceOf(
          Outcome.Cancelled.class,
          AnalysisService.run(
              Houses.open(Checkout.example("modern-house.kigumi")), request, cancelled),
          request.toString());
    }
  }

  @Test
  void aFileThatNoRunWroteIsKept() throws Exception {
    Path mine = Files.writeString(folder.resolve("drift.csv"), "mine");
    assertInstanceOf(
        Outcome.Refused.class,
        AnalysisService.run(hut(), burst().recordedIn(folder, Optional.empty())));
    assertEquals("mine", Files.readString(mine));
  }

  @Test
  void anEditedTableAndAMarginsForeignReportAreKept() throws Exception {
    ShakeRequest shake = burst().recordedIn(folder, Optional.empty());
    AnalysisService.run(hut(), shake).orElseThrow();
    AnalysisService.run(hut(), shake).orElseThrow();
    Path edited = Files.writeString(folder.resolve("drift.csv"), "mine");
    assertInstanceOf(Outcome.Refused.class, AnalysisService.run(hut(), shake));
    assertEquals("mine", Files.readString(edited));

    Path study = Files.createDirectory(folder.resolve("study"));
    Path report = Files.writeString(study.resolve("report.html"), "mine");
    MarginRequest margin =
        MarginRequest.of(burst().shake())
            .named("Hut", Checkout.example(""))
            .withOptions(0.1, false, 1)
            .recordedIn(study, false);
    assertInstanceOf(Outcome.Refused.class, AnalysisService.run(hut(), margin));
    assertEquals("mine", Files.readString(report));
    Files.delete(report);
    AnalysisService.run(hut(), margin).orElseThrow();
    AnalysisService.run(hut(), margin).orElseThrow();
  }

  @Test
  void whatOnlyAProgramCanGetWrongIsSaid() throws Exception {
    for (Request<?> request :
        List.<Request<?>>of(
            new ModesRequest(0),
            ShakeRequest.of("rare", Double.NaN),
            MarginRequest.of(burst().shake()).withOptions(Double.NaN, false, 1))) {
      assertInstanceOf(Outcome.Refused.class, AnalysisService.run(hut(), request));
    }
    House house = hut();
    house.getLevels().getLast().setWeight(Double.NaN);
    ((Member) house.getElements().getFirst()).setTimber(Houses.catalogue(Timber.class).getFirst());
    String reasons = AnalysisService.run(house, burst()).reasons().toString();
    assertTrue(reasons.contains("weight is NaN") && reasons.contains("Houses.entry"), reasons);
    assertThrows(InputException.class, () -> Houses.save(house, folder.resolve("hut.kigumi")));
  }
}
