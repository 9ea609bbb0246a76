package org.example.firm;

import org.kigumi.model.impl.ElementImpl;

/** An element with no points. */
public final class Sleeve extends ElementImpl {}
