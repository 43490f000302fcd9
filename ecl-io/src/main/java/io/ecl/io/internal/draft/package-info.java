/** Drafts a job from a user's files, with one drafter for each kind of table. Not API. */
@NullMarked
package io.ecl.io.internal.draft;

import org.jspecify.annotations.NullMarked;
