package org.example.firm;

import org.kigumi.model.impl.SpanImpl;

public final class Strut extends SpanImpl {}
