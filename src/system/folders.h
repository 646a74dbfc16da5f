// Paths and folders. A function that returns int returns 0, or the errno of its failure.
#ifndef COINSHELF_SYSTEM_FOLDERS_H
#define COINSHELF_SYSTEM_FOLDERS_H

#include <stdbool.h>
#include <stddef.h>

enum { PATH_BYTES = 4096 };

// Empty if the path would not fit.
typedef struct {
    char text[PATH_BYTES];
} Path;

Path path_of(const char *text);
// `name` as seen from `folder`. It may be absolute, or start with ~ for the home folder.
Path path_in(const char *folder, const char *name);
// Without links and dots, if it exists.
Path path_resolved(const char *path);
Path path_folder(const char *path);
const char *path_name(const char *path);
// In any letter case. `extension` has its dot.
bool path_ends_in(const char *path, const char *extension);

typedef enum { FILE_MISSING, FILE_PLAIN, FILE_FOLDER, FILE_STREAM } FileKind;

// Differs after a file is written or replaced; 0 for one that is missing.
typedef unsigned long long FileVersion;

typedef struct {
    FileKind kind;
    size_t size;
    FileVersion version;
} FileFacts;

FileFacts file_facts(const char *path);

typedef struct {
    char *name;
    FileFacts facts;
} FolderEntry;

typedef struct {
    FolderEntry *entries; // folders first, then by name; none that starts with a dot
    size_t count;
} Listing;

int folder_list(const char *path, Listing *listing);
void listing_free(Listing *listing);

// `error` is 0, or says why this folder cannot be listed. Returning false ends the walk.
typedef bool FileVisitor(void *context, const char *path, int error);

// Visits a file, or every file below a folder in the order of its listings. In a folder it passes over hidden
// files, links that lead back up, and the file whose version is `left_out`. Returns false if it was ended.
bool folder_walk(const char *path, FileVersion left_out, FileVisitor *visit, void *context);

// The file that this program was started from; empty if the system does not tell.
Path own_program(void);

typedef enum { OWN_SETTINGS, OWN_STATE } OwnFolder;

// Where the program keeps files of its own for this user.
Path own_folder(OwnFolder which);
// With any folders above it.
int folder_make(const char *path);

// With the files in it, as far as it can.
void folder_remove(const char *path);

#endif
