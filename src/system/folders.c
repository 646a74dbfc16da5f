#define _XOPEN_SOURCE 700
#ifdef __APPLE__
#define _DARWIN_C_SOURCE
#define st_mtim st_mtimespec
#endif

#include "system/folders.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

static Path joined(const char *first, const char *between, const char *last) {
    Path path;
    const int length = snprintf(path.text, sizeof path.text, "%s%s%s", first, between, last);
    if (length < 0 || length >= PATH_BYTES)
        path.text[0] = '\0';
    return path;
}

Path path_of(const char *text) {
    return joined(text, "", "");
}

Path path_in(const char *folder, const char *name) {
    const char *const home = getenv("HOME");
    if (home && name[0] == '~' && (name[1] == '/' || name[1] == '\0'))
        return joined(home, "", name + 1);
    if (name[0] == '/')
        return path_of(name);
    return joined(folder, strcmp(folder, "/") == 0 ? "" : "/", name);
}

Path path_resolved(const char *path) {
    char *const real = realpath(path, NULL);
    const Path resolved = path_of(real ? real : path);
    free(real);
    return resolved;
}

Path own_program(void) {
    Path path = {""};
#ifdef __APPLE__
    const bool told = _NSGetExecutablePath(path.text, &(uint32_t){PATH_BYTES}) == 0;
#else
    const bool told = readlink("/proc/self/exe", path.text, PATH_BYTES - 1) > 0;
#endif
    return path_resolved(told ? path.text : "");
}

const char *path_name(const char *path) {
    const char *const slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

Path path_folder(const char *path) {
    Path folder = path_of(path);
    char *const slash = strrchr(folder.text, '/');
    if (!slash)
        return path_of(".");
    slash[slash == folder.text] = '\0';
    return folder;
}

bool path_ends_in(const char *path, const char *extension) {
    const char *const dot = strrchr(path_name(path), '.');
    return dot && strcasecmp(dot, extension) == 0;
}

FileFacts file_facts(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0)
        return (FileFacts){FILE_MISSING, 0, 0};
    const unsigned long long parts[] = {(unsigned long long)status.st_mtim.tv_sec,
                                        (unsigned long long)status.st_mtim.tv_nsec,
                                        (unsigned long long)status.st_size, status.st_ino};
    FileFacts facts = {S_ISDIR(status.st_mode) ? FILE_FOLDER : FILE_STREAM, (size_t)status.st_size, 0};
    if (S_ISREG(status.st_mode))
        facts.kind = FILE_PLAIN;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        facts.version = facts.version * 1000000007 + parts[i];
    return facts;
}

static int folders_first(const void *one, const void *other) {
    const FolderEntry *const a = one, *const b = other;
    const int kinds = (b->facts.kind == FILE_FOLDER) - (a->facts.kind == FILE_FOLDER);
    const int names = strcasecmp(a->name, b->name);
    return kinds ? kinds : names ? names : strcmp(a->name, b->name);
}

static bool add_entry(Listing *listing, const char *folder, const char *name) {
    // The array is full whenever its count is a power of two.
    if ((listing->count & (listing->count - 1)) == 0) {
        FolderEntry *const entries = realloc(listing->entries, (2 * listing->count + 1) * sizeof *entries);
        if (!entries)
            return false;
        listing->entries = entries;
    }
    char *const copy = strdup(name);
    if (copy)
        listing->entries[listing->count++] = (FolderEntry){copy, file_facts(joined(folder, "/", name).text)};
    return copy != NULL;
}

int folder_list(const char *path, Listing *listing) {
    *listing = (Listing){0};
    DIR *const folder = opendir(path);
    if (!folder)
        return errno;
    bool listed = true;
    for (const struct dirent *entry = readdir(folder); listed && entry; entry = readdir(folder))
        listed = entry->d_name[0] == '.' || add_entry(listing, path, entry->d_name);
    (void)closedir(folder);
    if (!listed)
        listing_free(listing);
    else if (listing->count > 0)
        qsort(listing->entries, listing->count, sizeof *listing->entries, folders_first);
    return listed ? 0 : ENOMEM;
}

void listing_free(Listing *listing) {
    for (size_t i = 0; i < listing->count; i++)
        free(listing->entries[i].name);
    free(listing->entries);
    *listing = (Listing){0};
}

// A folder that a walk is inside of.
typedef struct Trail {
    Path real;
    const struct Trail *outer;
} Trail;

static bool leads_back(const Trail *trail) {
    const size_t length = strlen(trail->real.text);
    for (const Trail *outer = trail->outer; outer; outer = outer->outer)
        if (strncmp(outer->real.text, trail->real.text, length) == 0 &&
            (length == 1 || outer->real.text[length] == '/' || outer->real.text[length] == '\0'))
            return true;
    return false;
}

static bool walk(const char *path, const Trail *outer, FileVersion left_out, FileVisitor *visit,
                 void *context) {
    const Trail trail = {path_resolved(path), outer};
    if (leads_back(&trail))
        return true;
    Listing listing;
    const int error = folder_list(path, &listing);
    bool going = !error || visit(context, path, error);
    for (size_t i = 0; going && i < listing.count; i++) {
        const FolderEntry entry = listing.entries[i];
        if (strcmp(entry.name, "__MACOSX") == 0 || (left_out && entry.facts.version == left_out))
            continue;
        const Path inner = joined(path, *path_name(path) ? "/" : "", entry.name);
        if (!inner.text[0])
            going = visit(context, path, ENAMETOOLONG);
        else
            going = entry.facts.kind == FILE_FOLDER ? walk(inner.text, &trail, left_out, visit, context)
                                                    : visit(context, inner.text, 0);
    }
    listing_free(&listing);
    return going;
}

bool folder_walk(const char *path, FileVersion left_out, FileVisitor *visit, void *context) {
    return file_facts(path).kind == FILE_FOLDER ? walk(path, NULL, left_out, visit, context)
                                                : visit(context, path, 0);
}

Path own_folder(OwnFolder which) {
    const char *const chosen = getenv(which == OWN_SETTINGS ? "XDG_CONFIG_HOME" : "XDG_STATE_HOME");
    if (chosen && chosen[0] == '/')
        return path_in(chosen, "coinshelf");
    return path_in("/nonexistent",
                   which == OWN_SETTINGS ? "~/.config/coinshelf" : "~/.local/state/coinshelf");
}

int folder_make(const char *path) {
    Path part = path_of(path);
    int first_error = 0;
    for (char *slash = strchr(part.text + (*path == '/'), '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (!first_error && access(part.text, F_OK) != 0 && mkdir(part.text, 0700) != 0 && errno != EEXIST)
            first_error = errno;
        *slash = '/';
    }
    // Below a folder that could not be made, every other is merely missing.
    if (first_error)
        return first_error;
    return mkdir(path, 0700) == 0 || errno == EEXIST ? 0 : errno;
}

void folder_remove(const char *path) {
    DIR *const folder = opendir(path);
    if (!folder)
        return;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder))
        (void)unlinkat(dirfd(folder), entry->d_name, 0);
    (void)closedir(folder);
    (void)rmdir(path);
}
