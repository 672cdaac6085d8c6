/** Tests of the commands and their result files. */
@NonNullByDefault
package org.forebay.tests.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
