package org.example.firm;

import org.kigumi.model.impl.SpecificationImpl;

/** A kind of catalogue entry. */
public final class Steel extends SpecificationImpl {}
