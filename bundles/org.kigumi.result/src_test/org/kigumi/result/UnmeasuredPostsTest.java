package org.kigumi.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnmeasuredPostsTest {
  private final List<List<Double>> nodes = new ArrayList<>();
  private final List<ElementPart> parts = new ArrayList<>();
  private final Random random = new Random(24);

  /** Cut into from one to four pieces, which run either way. */
  private void member(String id, double... ends) {
    int count = random.nextInt(1, 5);
    for (int piece = 0; piece < count; piece++) {
      for (int end :
          random.nextBoolean() ? new int[] {piece, piece + 1} : new int[] {piece + 1, piece}) {
        nodes.add(
            IntStream.range(0, 3)
                .mapToObj(axis -> ends[axis] + (ends[3 + axis] - ends[axis]) * end / count)
                .toList());
      }
      parts.add(new ElementPart(id, "member", "", List.of(nodes.size() - 2, nodes.size() - 1)));
    }
  }

  private void house() {
    nodes.clear();
    parts.clear();
    for (int corner = 0; corner < 4; corner++) {
      member(
          "column", 8 * (corner % 2), 8 * (corner / 2), 0, 8 * (corner % 2), 8 * (corner / 2), 3);
    }
  }

  private List<String> found(UnmeasuredPosts.Level... more) {
    List<UnmeasuredPosts.Level> levels =
        new ArrayList<>(
            List.of(new UnmeasuredPosts.Level(0, false), new UnmeasuredPosts.Level(3, false)));
    levels.addAll(1, List.of(more));
    return UnmeasuredPosts.of(new RunHeader("", 1, nodes, parts), levels).stream()
        .map(post -> post.part().element() + " " + post.height() + " " + post.feet().size())
        .sorted()
        .toList();
  }

  @Test
  void findsRoofPostsAFramesAndLeanTosHoweverTheyAreCutButNoStudOrColumn() {
    for (int trial = 0; trial < 50; trial++) {
      house();
      member("stud", 2, 0, 0, 2, 0, 2);
      member("pendant", 4, 0, 2, 4, 0, 3);
      member("king", 4, 0, 3, 4, 0, 4.5);
      member("strut", 1, 0, 3, 1, 0, 3.25);
      member("braced", 0, 0, 3, 4, 0, 4.5);
      member("braced", 8, 0, 3, 4, 0, 4.5);
      member("rafter", 0, 8, 3, 4, 8, 5);
      member("rafter", 8, 8, 3, 4, 8, 5);
      member("porch", 10, 0, 0, 10, 0, 2.25);
      assertEquals(List.of("king 1.5 1", "porch 2.25 1", "rafter 2.0 2", "strut 0.6 1"), found());
    }
  }

  @Test
  void findsThoseThatEndOrBeginAtAnIntermediateLevel() {
    house();
    member("under", 2, 2, 0, 2, 2, 1.125);
    member("over", 3, 2, 1.125, 3, 2, 3);
    assertEquals(
        List.of("over 1.875 1", "under 1.125 1"), found(new UnmeasuredPosts.Level(1.125, true)));
  }
}
