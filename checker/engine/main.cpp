// formalex-engine: the built-in model checker. It answers questions on its standard input until that ends;
// protocol.h gives the format.

#include "checker/engine/decide.h"
#include "checker/engine/protocol.h"

#include <cstdio>
#include <exception>
#include <new>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace {

using Words = std::vector<std::int32_t>;

bool receive(Words &words)
{
    std::int32_t size = 0;
    if (std::fread(&size, sizeof size, 1, stdin) != 1 || size < 1)
        return false;
    words.resize(size);
    return std::fread(words.data(), sizeof size, words.size(), stdin) == words.size();
}

void send(const std::int32_t *words, std::int32_t size)
{
    std::fwrite(&size, sizeof size, 1, stdout);
    std::fwrite(words, sizeof size, size, stdout);
    std::fflush(stdout);
}

} // namespace

int main(int argc, char **)
{
    if (argc > 1) {
        std::fputs("formalex-engine is started by formalex and formalex-workbench, and takes no arguments.\n",
                   stderr);
        return 2;
    }
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    try {
        fl::engine::Approximations tried;
        for (Words request; receive(request);) {
            const std::optional<fl::TransitionSystem> system = fl::unflatten(request);
            if (!system) {
                std::fputs("malformed request\n", stderr);
                return 2;
            }
            const Words reply = fl::engine::decide(*system, tried);
            send(reply.data(), fl::count(reply));
        }
    } catch (const std::bad_alloc &) {
        const std::int32_t verdict = fl::protocol::OutOfMemory;
        send(&verdict, 1);
        return 1;
    } catch (const std::exception &error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    return 0;
}
