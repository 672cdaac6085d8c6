/** Tests of cases and policies on disk. */
@NonNullByDefault
package org.forebay.tests.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
