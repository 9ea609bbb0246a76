/** Single runs as pure functions, the workers that make them, and the journal that keeps them. */
@NonNullByDefault
package org.kigumi.study.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
