/** The {@code forebay} command. */
@NonNullByDefault
package org.forebay.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
