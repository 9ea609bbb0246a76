/** The request for the design checks of a house. */
@NonNullByDefault
package org.kigumi.checks.request;

import org.eclipse.jdt.annotation.NonNullByDefault;
