/** The command line. It only parses, calls the other bundles and prints. */
@NonNullByDefault
package org.kigumi.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
