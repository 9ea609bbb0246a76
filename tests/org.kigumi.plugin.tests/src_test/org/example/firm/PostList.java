package org.example.firm;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.kigumi.exchange.spi.HouseImporter;
import org.kigumi.exchange.spi.Importing;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Member;
import org.kigumi.model.Timber;
import org.kigumi.model.geometry.Positions;

/** The word "posts", and then the X of each in m. */
public final class PostList implements HouseImporter {
  @Override
  public boolean recognises(byte[] content) {
    return new String(content, UTF_8).startsWith("posts");
  }

  @Override
  public void read(byte[] content, Importing into) {
    for (String x : new String(content, UTF_8).substring("posts".length()).strip().split(" ")) {
      Member post = KigumiFactory.eINSTANCE.createMember();
      post.setId("P" + x);
      post.setStart(Positions.at(into.house(), Double.parseDouble(x), 0, 0));
      post.setEnd(Positions.at(into.house(), Double.parseDouble(x), 0, 3));
      post.setTimber(into.entry(Timber.class, "firm-lvl").orElseThrow());
      into.house().getElements().add(post);
    }
    into.warning("Each post is taken to be 3 m tall.");
  }
}
