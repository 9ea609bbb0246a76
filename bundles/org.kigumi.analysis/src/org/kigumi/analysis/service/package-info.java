/** The one way to analyse a house: a request goes in, and an outcome comes out. */
@NonNullByDefault
package org.kigumi.analysis.service;

import org.eclipse.jdt.annotation.NonNullByDefault;
