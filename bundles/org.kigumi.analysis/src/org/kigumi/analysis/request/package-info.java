/** The requests to validate, shake and push a house, and to find its modes. */
@NonNullByDefault
package org.kigumi.analysis.request;

import org.eclipse.jdt.annotation.NonNullByDefault;
