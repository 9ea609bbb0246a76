package org.example.firm;

import org.kigumi.model.impl.SpanImpl;

public final class Moody extends SpanImpl {}
