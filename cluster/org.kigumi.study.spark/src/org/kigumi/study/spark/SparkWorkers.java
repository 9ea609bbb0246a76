package org.kigumi.study.spark;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Messages;
import org.kigumi.study.run.Trial;
import org.kigumi.study.run.TrialExecutor;

/**
 * Makes each run a Spark job of one task. The driver so hears of a run as soon as it ends, searches
 * go as they do on one machine, and Spark itself repeats the runs of an executor that is lost.
 */
final class SparkWorkers implements TrialExecutor, AutoCloseable {
  private static final Messages TEXT = Messages.of(SparkWorkers.class);
  private static final int POLL_MILLISECONDS = 200;

  /** Of finished jobs that Spark remembers. Its default of 1000 would grow the driver's heap. */
  private static final String REMEMBERED = "50";

  private final JavaSparkContext spark;

  /** What an executor does. Its element types are those of the jars that it was sent. */
  private record Task(Locale language)
      implements org.apache.spark.api.java.function.Function<Trial, String> {
    private static final ElementTypes TYPES = ElementTypes.installed();

    @Override
    public String call(Trial trial) {
      Locale.setDefault(language);
      TaskContext task = TaskContext.get();
      return trial
          .run(
              TYPES,
              new ProgressMonitor() {
                @Override
                public boolean isCancelled() {
                  return task.isInterrupted();
                }
              })
          .json();
    }
  }

  SparkWorkers(String name) {
    SparkConf settings =
        new SparkConf().setAppName("Kigumi: " + name).setIfMissing("spark.log.level", "WARN");
    Stream.of("Jobs", "Stages")
        .forEach(kind -> settings.setIfMissing("spark.ui.retained" + kind, REMEMBERED));
    spark = new JavaSparkContext(settings.setIfMissing("spark.ui.showConsoleProgress", "false"));
  }

  @Override
  public int slots() {
    return spark.sc().isStopped() ? 1 : spark.defaultParallelism();
  }

  @Override
  public Trial.Answer run(Trial trial, ProgressMonitor monitor) throws IOException {
    try {
      return Trial.Answer.parse(
          await(
              spark
                  .parallelize(List.of(trial), 1)
                  .map(new Task(Locale.getDefault()))
                  .collectAsync(),
              monitor));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (CancellationException withdrawn) {
      throw withdrawn;
    } catch (ExecutionException | IllegalStateException failure) {
      String cause = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
      if (spark.sc().isStopped()) {
        throw new IOException(cause, failure);
      }
      return Trial.Answer.failed(TEXT.get("run.lost", cause));
    }
  }

  @Override
  public void close() {
    spark.close();
  }

  private static String await(Future<List<String>> job, ProgressMonitor monitor)
      throws InterruptedException, ExecutionException {
    while (true) {
      try {
        return job.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS).getFirst();
      } catch (TimeoutException notYet) {
        if (monitor.isCancelled()) {
          job.cancel(false);
          throw new CancellationException();
        }
      }
    }
  }
}
